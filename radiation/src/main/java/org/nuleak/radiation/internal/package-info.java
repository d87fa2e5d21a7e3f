/** What every scheme for neutrinos offers to a simulation. */
@NullMarked
package org.nuleak.radiation.internal;

import org.jspecify.annotations.NullMarked;
