/** Ground motions, in m/s² and seconds. */
@NonNullByDefault
package org.kigumi.motion;

import org.eclipse.jdt.annotation.NonNullByDefault;
