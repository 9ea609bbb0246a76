/** Shakes a settled house with one earthquake or several, and records what happens. */
@NonNullByDefault
package org.kigumi.analysis.shake;

import org.eclipse.jdt.annotation.NonNullByDefault;
