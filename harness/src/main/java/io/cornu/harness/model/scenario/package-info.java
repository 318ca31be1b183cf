/** A question put to the model, in metres, hertz and degrees, and the core's answer to it. */
package io.cornu.harness.model.scenario;
