/** Small changes of a star and of its matter: radial pulsation, and derivatives of the EOS. */
@NullMarked
package org.nuleak.tov.internal.perturbations;

import org.jspecify.annotations.NullMarked;
