/** Force laws: each class holds the state of many springs in flat arrays. */
@NonNullByDefault
package org.kigumi.solver.law;

import org.eclipse.jdt.annotation.NonNullByDefault;
