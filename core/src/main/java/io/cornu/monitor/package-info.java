/**
 * Samples in, events out: see {@link io.cornu.monitor.Monitor}.
 *
 * <p>These are the stages, under the names that docs/monitoring.md gives them.
 *
 * <ol>
 *   <li>Cleaning: {@code Clock}, {@code Decimator} and {@code PhaseCleaner} make ticks. {@code
 *       PhaseHealth} judges the phase.
 *   <li>Carrier detection: {@code CarrierDetector}, with {@code SuddenFall} and {@code WeakSignal},
 *       and {@code OutageTracker}.
 *   <li>Steps: {@code Despiker} and {@code StepDetector}.
 *   <li>Changes: {@code ChangeFilter}, with its {@code JumpLimiter}, {@code QuickRise} and {@code
 *       Slopes}.
 *   <li>The quiet spread: {@code QuietVariability}.
 *   <li>Odds: {@code Detector}, its {@code LikelihoodRatio}, and {@code SlowEventTracker}.
 *   <li>Alerts: {@code SignalCombiner} and {@code AlertTracker}.
 *   <li>Size: {@code FluxPosterior}.
 * </ol>
 *
 * <p>Inside the package, amplitude and phase are <i>levels</i>: units of 16 microdecibels or
 * microdegrees. An unwrapped phase level may wrap round an {@code int}, so levels are only ever
 * subtracted, never compared.
 */
package io.cornu.monitor;
