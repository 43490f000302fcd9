package io.ecl.io.internal.workbook;

/** How a number is shown. */
enum Format {
    AMOUNT("#,##0.00"),
    RATE("0.0000%"),
    NUMBER("0.000000"),
    WHOLE("0"),
    TEXT("@");

    final String code;

    Format(String code) {
        this.code = code;
    }
}
