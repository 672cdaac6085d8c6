/** Purchases and sales. */
@NonNullByDefault
package org.forebay.assets.contract;

import org.eclipse.jdt.annotation.NonNullByDefault;
