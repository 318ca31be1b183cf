/**
 * The earth-ionosphere waveguide in double precision: its modes, and the path tables and ray tables
 * made from them. docs/waveguide.md and docs/night.md give the methods.
 *
 * <p>Lengths are in km. Fields vary as exp(i&omega;t - ikSx), with x along the path, y to its left
 * and z up. S is a mode's complex sine at 50 km, and S<sub>0</sub> the same at the ground.
 */
package io.cornu.tables.waveguide;
