/** The paper's figures, drawn from the core and from the reference. */
package io.cornu.harness.validation.figures;
