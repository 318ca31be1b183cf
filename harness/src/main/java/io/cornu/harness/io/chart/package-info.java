/** Pictures, drawn with XChart and written as PNG or SVG without a display. */
package io.cornu.harness.io.chart;
