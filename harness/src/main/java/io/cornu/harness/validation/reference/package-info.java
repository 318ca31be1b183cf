/**
 * The whole model in double precision, written as the paper has it. It shares no tables and no
 * arithmetic with the core, and is also the baseline of the benchmarks.
 */
package io.cornu.harness.validation.reference;
