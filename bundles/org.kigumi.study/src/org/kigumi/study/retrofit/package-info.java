/** The search for cheap walls and hardware that make a house reach a target. */
@NonNullByDefault
package org.kigumi.study.retrofit;

import org.eclipse.jdt.annotation.NonNullByDefault;
