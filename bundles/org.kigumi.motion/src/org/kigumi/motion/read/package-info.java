/** Reads ground-motion records by their content. A unit or a time step is never guessed. */
@NonNullByDefault
package org.kigumi.motion.read;

import org.eclipse.jdt.annotation.NonNullByDefault;
