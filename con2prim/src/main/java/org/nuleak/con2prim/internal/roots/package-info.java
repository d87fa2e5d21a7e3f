/** The master function of primitive recovery, its equations, and the methods that find its root. */
@NullMarked
package org.nuleak.con2prim.internal.roots;

import org.jspecify.annotations.NullMarked;
