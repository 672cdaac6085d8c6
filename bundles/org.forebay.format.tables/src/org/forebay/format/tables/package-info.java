/** Cases as tables: one for each kind of row, with columns named by the metamodel. */
@NonNullByDefault
package org.forebay.format.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
