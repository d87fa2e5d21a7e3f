/** Neutrino emission rates, opacities and optical depths. */
@NullMarked
package org.nuleak.leakage;

import org.jspecify.annotations.NullMarked;
