/** The neutrinos of a static, spherical profile of matter. */
@NullMarked
package org.nuleak.radiation.internal.profile;

import org.jspecify.annotations.NullMarked;
