/** Artificial ground motions. */
@NonNullByDefault
package org.kigumi.motion.generate;

import org.eclipse.jdt.annotation.NonNullByDefault;
