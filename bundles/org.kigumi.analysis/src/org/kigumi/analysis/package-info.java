/** Checks a house, turns it into a structure, and shakes it. */
@NonNullByDefault
package org.kigumi.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
