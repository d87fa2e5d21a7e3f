/** The one place that reads the text files people write, and writes CSV for them. */
@NullMarked
package org.nuleak.core.internal.text;

import org.jspecify.annotations.NullMarked;
