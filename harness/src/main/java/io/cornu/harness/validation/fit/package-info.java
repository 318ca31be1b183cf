/** Fits the detector's constants to labelled logs. The script {@code harness/fit} runs it. */
package io.cornu.harness.validation.fit;
