/** The one owner of time: rows of any logs in, each channel's samples out once and in order. */
package io.cornu.harness.logs.order;
