/** The names of the schemes, and their assembly. */
@NullMarked
package org.nuleak.radiation.internal.choice;

import org.jspecify.annotations.NullMarked;
