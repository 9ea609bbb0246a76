/** From a house to a structure: places, cut members, nodes and masses. */
@NonNullByDefault
package org.kigumi.analysis.frame;

import org.eclipse.jdt.annotation.NonNullByDefault;
