/** What the parts of a simulation share. */
@NullMarked
package org.nuleak.simulation.internal;

import org.jspecify.annotations.NullMarked;
