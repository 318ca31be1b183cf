/** A question for the core, its answer, and their pictures. */
package io.cornu.harness.model;
