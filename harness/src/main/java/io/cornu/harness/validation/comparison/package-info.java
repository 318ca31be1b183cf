/** Seeded comparisons of the core with the reference. */
package io.cornu.harness.validation.comparison;
