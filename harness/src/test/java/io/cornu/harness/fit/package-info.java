/** Fits the monitor's constants: {@code mvn test -Pfit}. */
package io.cornu.harness.fit;
