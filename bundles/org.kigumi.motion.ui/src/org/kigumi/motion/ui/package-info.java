/** The tab in which ground motions are opened, studied, prepared and made. */
@NonNullByDefault
package org.kigumi.motion.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
