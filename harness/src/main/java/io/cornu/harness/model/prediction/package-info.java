/** From named inputs to the core's predictions, and from those to rows and text. */
package io.cornu.harness.model.prediction;
