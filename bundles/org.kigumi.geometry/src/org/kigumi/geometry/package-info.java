/** Points, lines and areas, in m. */
@NonNullByDefault
package org.kigumi.geometry;

import org.eclipse.jdt.annotation.NonNullByDefault;
