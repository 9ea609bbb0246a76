/** Opening, building and saving houses from a program. */
@NonNullByDefault
package org.kigumi.exchange.house;

import org.eclipse.jdt.annotation.NonNullByDefault;
