/** Sharing the patches of a structure among threads. */
@NonNullByDefault
package org.kigumi.solver.threads;

import org.eclipse.jdt.annotation.NonNullByDefault;
