/**
 * What shows that the core is right and fast: the reference, comparisons with it, simulated logs,
 * benchmarks, and the fit of the detector.
 */
package io.cornu.harness.validation;
