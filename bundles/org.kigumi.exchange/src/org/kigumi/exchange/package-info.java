/** Houses to and from files: the native one, and the house table. */
@NonNullByDefault
package org.kigumi.exchange;

import org.eclipse.jdt.annotation.NonNullByDefault;
