import { compile } from "json-assay";
import { formats } from "json-assay/formats";
import { expect, test } from "vitest";

// For each format: values that pass, and values that fail.
const CASES = {
  date: [["2000-02-29"], ["1900-02-29", "2020-04-31", "2020-1-01"]],
  time: [
    ["23:59:60Z", "00:29:60-23:30", "08:00:00.5+01:00"],
    ["12:00:60Z", "12:00:00", "12:00:00+01", "12:00:00+0100"],
  ],
  "date-time": [["2016-12-31t15:59:60-08:00"], ["2016-12-31 23:59:59Z", "2016-12-31T23:59:59Z\n"]],
  duration: [
    ["P1Y2M3DT4H5M6S", "P2W"],
    ["P", "P1YT", "P1Y2D", "P1W1D"],
  ],
  email: [
    ["a@b", '"a b"@[127.0.0.01]', "a@[IPv6:::1]", "a@b.c.d.e.f"],
    ["a..b@c", "a@-b", `${"a".repeat(65)}@b`, "é@b", "a@[1.2.3]", "a@[1.2.3.4.]"],
  ],
  "idn-email": [["é@bücher.example"], [`${"é".repeat(33)}@b`, "\ud800@b", "a@a\u200db"]],
  hostname: [
    ["xn--bcher-kva.example", "a--b"],
    ["a.", "xn--a", "a_b", `${"a.".repeat(127)}a`],
  ],
  "idn-hostname": [
    ["bücher.example", "faß.de", "क्\u200dष", "نامه\u200cای"],
    ["Bücher.example", "☃.net", "aא", "ا\u200cب", "u\u0308"],
  ],
  ipv4: [["0.0.0.0"], ["01.1.1.1", "256.1.1.1"]],
  ipv6: [
    ["::", "::ffff:1.2.3.4"],
    ["1::2::3", "::1%eth0"],
  ],
  uri: [
    ["a:", "http://[v1.x]:/?a#b"],
    ["/a", "a:%4", "http://[1::2::3]", "a:é"],
  ],
  "uri-reference": [
    ["", "../a:b"],
    ["1:b", "a#b#c"],
  ],
  iri: [["http://é/é?\ue000"], ["http://a/\ue000", "é:a", "a:\uffff"]],
  "iri-reference": [["é"], ["é é"]],
  "uri-template": [["/{a.b:3}{?c*,d}"], ["{", "{a:0}", "{a b}", "%{a}"]],
  uuid: [
    ["00000000-0000-0000-0000-00000000000F"],
    ["urn:uuid:00000000-0000-0000-0000-000000000000"],
  ],
  "json-pointer": [
    ["", "/~0"],
    ["a", "/~"],
  ],
  "relative-json-pointer": [
    ["0#", "1-1/a"],
    ["01", "/a"],
  ],
  regex: [["\\p{L}\\p{L}(?<a>b)"], ["(", "\\a", "\\p{L}\\p{Nope}"]],
  int32: [
    [-(2 ** 31), 1n],
    [2 ** 31, 0.5],
  ],
  int64: [[2n ** 63n - 1n], [2n ** 63n, 2 ** 63]],
  float: [[3.4e38], [3.5e38]],
  double: [[1e308], [10n ** 309n]],
  byte: [
    ["", "YQ=="],
    ["YQ", "Y===", "YQ==\n"],
  ],
  "draft7:relative-json-pointer": [["1/a"], ["1-1/a"]],
  "draft4:hostname": [["xn--a"], ["-a"]],
  "draft3:host-name": [["a.b"], ["a_b"]],
  "draft3:ip-address": [["1.2.3.4"], ["1.2.3"]],
  "draft3:time": [["08:30:00"], ["08:30:00Z"]],
  "draft3:color": [
    ["#c89", "Navy", "rgb(1, 2, 3)", "rgb(1%,2.5%,3%)"],
    ["puce", "rgb(1,2)", "rgb(1,2,3,"],
  ],
  "draft3:style": [
    ["color: red; content: ';'", ""],
    ["color", "a { b: c }"],
  ],
};

test.each(Object.keys(formats))("%s", (name) => {
  const [format, dialect] = name.split(":").reverse();
  const { check } = compile({ format }, { dialect, validateFormats: true });
  const [good, bad] = CASES[name];
  expect([...good, null].filter((value) => !check(value))).toEqual([]);
  expect(bad.filter(check)).toEqual([]);
});

test("draft 3's own names mean nothing in later drafts", () => {
  expect(compile({ format: "color" }, { dialect: "draft7" }).check("puce")).toBe(true);
});
