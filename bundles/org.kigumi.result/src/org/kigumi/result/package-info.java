/** What a run produced, and its files. Names say their unit where it is not SI. */
@NonNullByDefault
package org.kigumi.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
