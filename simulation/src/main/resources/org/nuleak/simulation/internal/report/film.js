(film => {
  const frames = JSON.parse(film.querySelector("script").textContent);
  const [image, button, slider, time] = ["image", "button", "input", "output"].map(tag => film.querySelector(tag));
  let timer = null;
  const show = () => {
    const [label, picture] = frames[slider.valueAsNumber];
    time.textContent = label;
    image.setAttribute("href", picture);
  };
  const pause = () => {
    clearInterval(timer);
    timer = null;
    button.textContent = "Play";
  };
  const advance = () => {
    slider.valueAsNumber = (slider.valueAsNumber + 1) % frames.length;
    show();
    if (slider.valueAsNumber === frames.length - 1) pause();
  };
  button.onclick = () => {
    if (timer !== null) return pause();
    timer = setInterval(advance, 80);
    button.textContent = "Pause";
  };
  slider.oninput = () => {
    pause();
    show();
  };
  show();
})(document.currentScript.parentElement);
