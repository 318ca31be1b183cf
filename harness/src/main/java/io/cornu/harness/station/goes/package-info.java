/** Lists of X-ray flares, as the GOES satellites saw them. */
package io.cornu.harness.station.goes;
