/** What a plug-in implements to read houses from another program's files. Quantities are in SI. */
@NonNullByDefault
package org.kigumi.exchange.spi;

import org.eclipse.jdt.annotation.NonNullByDefault;
