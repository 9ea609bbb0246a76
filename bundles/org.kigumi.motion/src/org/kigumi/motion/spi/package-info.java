/** What a plug-in implements to add a format of ground-motion record. */
@NonNullByDefault
package org.kigumi.motion.spi;

import org.eclipse.jdt.annotation.NonNullByDefault;
