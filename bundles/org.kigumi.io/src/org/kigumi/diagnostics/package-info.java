/** What a long computation tells its caller: progress, problems and refusals. */
@NonNullByDefault
package org.kigumi.diagnostics;

import org.eclipse.jdt.annotation.NonNullByDefault;
