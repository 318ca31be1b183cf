/** Seeded logs, with a list of what was put into them. */
package io.cornu.harness.validation.simulation;
