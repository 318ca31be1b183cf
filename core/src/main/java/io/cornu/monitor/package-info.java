/**
 * Samples in, events out: see {@link io.cornu.monitor.Monitor}.
 *
 * <p>Inside the package, amplitude and phase are <i>levels</i>: units of 16 microdecibels or
 * microdegrees. An unwrapped phase level may wrap round an {@code int}, so levels are only ever
 * subtracted, never compared.
 */
package io.cornu.monitor;
