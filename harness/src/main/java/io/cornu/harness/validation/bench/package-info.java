/** JMH benchmarks of the core beside double-precision code doing the same work. */
package io.cornu.harness.validation.bench;
