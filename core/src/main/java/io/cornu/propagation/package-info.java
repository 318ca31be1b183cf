/**
 * What a disturbance of the ionosphere does to a VLF signal, after D. D. Crombie, Radio Science
 * 68D(6), 1964, and the way back from an observation.
 *
 * <p><b>Symbols.</b> <i>r</i> is the disturbed field over the undisturbed one. <i>a</i> is the
 * distance along the path from the transmitter, <i>b</i> the rest, and <i>s</i> the offset from the
 * path, positive to the right looking towards the receiver. <i>v</i> = s/&sigma; is the Fresnel
 * variable.
 *
 * <p><b>Signs.</b> A phase advance is positive. A positive depth lowers the ionosphere. North and
 * east are positive.
 *
 * <p><b>Contract.</b> Constructors, factories and {@code with} methods may allocate, and throw
 * {@code IllegalArgumentException}. Everything else allocates nothing, throws nothing for any
 * numbers, and reports trouble by a {@link io.cornu.propagation.Validity} code. A {@link
 * io.cornu.propagation.Path} can be shared between threads; every other object belongs to one
 * thread at a time.
 */
package io.cornu.propagation;
