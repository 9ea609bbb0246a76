/** A ground motion in numbers, words and charts, for the command line and the workbench alike. */
@NonNullByDefault
package org.kigumi.motion.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
