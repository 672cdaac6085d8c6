/** What the metamodel says about each field: its column, label, unit and range. */
@NonNullByDefault
package org.forebay.model.field;

import org.eclipse.jdt.annotation.NonNullByDefault;
