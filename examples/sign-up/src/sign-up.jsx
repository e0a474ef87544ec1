import { useEffect, useState } from "react";
import { useForm } from "react-hook-form";
import { LANGUAGES } from "./languages.js";

/** To a schema, "" is a value. An empty input should be a missing one. */
const EMPTY_IS_MISSING = { setValueAs: (text) => text || undefined };

export function SignUp() {
  const [language, setLanguage] = useState("en");
  const texts = LANGUAGES[language];
  const { register, handleSubmit, trigger, formState } = useForm({ resolver: texts.resolver });
  const { errors, isSubmitted, isSubmitSuccessful } = formState;

  // Messages that are already shown change their language too.
  useEffect(() => {
    document.documentElement.lang = language;
    if (isSubmitted) trigger();
  }, [language, isSubmitted, trigger]);

  const field = (name, type, autoComplete) => (
    <>
      <label htmlFor={name}>{texts[name]}</label>
      <input
        id={name}
        type={type}
        autoComplete={autoComplete}
        aria-invalid={name in errors}
        aria-describedby={`${name}-error`}
        {...register(name, EMPTY_IS_MISSING)}
      />
      <p id={`${name}-error`} role="alert">
        {errors[name]?.message}
      </p>
    </>
  );

  if (isSubmitSuccessful) return <output>{texts.done}</output>;
  return (
    <form noValidate onSubmit={handleSubmit(() => undefined)}>
      <label htmlFor="language">{texts.language}</label>
      <select id="language" value={language} onChange={({ target }) => setLanguage(target.value)}>
        {Object.entries(LANGUAGES).map(([code, { name }]) => (
          <option key={code} value={code} lang={code}>
            {name}
          </option>
        ))}
      </select>
      {field("email", "email", "username")}
      {field("password", "password", "new-password")}
      <label>
        {/* The rule across two fields: this box decides whether a phone number is needed. */}
        <input type="checkbox" {...register("wantsTexts", { deps: "phone" })} /> {texts.wantsTexts}
      </label>
      {field("phone", "tel", "tel")}
      <button type="submit">{texts.submit}</button>
    </form>
  );
}
