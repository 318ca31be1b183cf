/** Maps and sweeps of predictions, as pictures and as GeoJSON. */
package io.cornu.harness.model.plot;
