/**
 * Fixed-point functions from tables with linear interpolation.
 *
 * <p>A name ending in <i>Qn</i> holds its value times 2<sup>n</sup>. A <i>binary angle</i> is an
 * {@code int} in which 2<sup>32</sup> is one turn, so that it wraps as an angle does. No function
 * here allocates or loops. Error bounds are for the standard tables, from a sweep of 2<sup>32</sup>
 * inputs each.
 */
package io.cornu.fixed;
