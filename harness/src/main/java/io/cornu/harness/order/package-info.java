/** Puts the samples of a log into the order of time, in fixed memory. */
package io.cornu.harness.order;
